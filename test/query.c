#include "test/harness.h"

const test_case query_tests[] = {
    {0},
};
