#include "test/harness.h"

const test_case fast_path_tests[] = {
    {0},
};
