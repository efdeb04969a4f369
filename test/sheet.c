#include "test/harness.h"

const test_case sheet_tests[] = {
    {0},
};
