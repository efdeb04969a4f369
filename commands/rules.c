/* Connectivity rules. */
#include "commands/table.h"

const char cru_rules_words[] = "";

const cru_command cru_rules_commands[] = {
    {0},
};
