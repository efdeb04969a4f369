#include "test/harness.h"

const test_case dual_tests[] = {
    {0},
};
