#include "test/harness.h"

const test_case limit_tests[] = {
    {0},
};
