#include "test/harness.h"

const test_case hausdorff_tests[] = {
    {0},
};
