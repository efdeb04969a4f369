#include "test/harness.h"

const test_case package_tests[] = {
    {0},
};
