#include "test/harness.h"

const test_case subdivision_tests[] = {
    {0},
};
