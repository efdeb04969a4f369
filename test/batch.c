#include "test/harness.h"

const test_case batch_tests[] = {
    {0},
};
