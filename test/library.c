#include "test/harness.h"

const test_case library_tests[] = {
    {0},
};
