#include "test/harness.h"

const test_case input_tests[] = {
    {0},
};
