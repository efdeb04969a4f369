#include "test/harness.h"

const test_case rules_tests[] = {
    {0},
};
