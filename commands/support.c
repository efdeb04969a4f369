/* Curves from support functions. */
#include "commands/table.h"

const char cru_support_words[] = "";

const cru_command cru_support_commands[] = {
    {0},
};
