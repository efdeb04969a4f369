/* Dual curves and support functions. */
#include "commands/table.h"

const char cru_dual_words[] = "";

const cru_command cru_dual_commands[] = {
    {0},
};
