/* Intersections, curvature and distances. */
#include "commands/table.h"

const char cru_query_words[] = "";

const cru_command cru_query_commands[] = {
    {0},
};
