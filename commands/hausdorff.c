/* Hausdorff distances. */
#include "commands/table.h"

const char cru_hausdorff_words[] = "";

const cru_command cru_hausdorff_commands[] = {
    {0},
};
