/* What `make install` installs. */
#include "test/shell.h"

SHELL_TEST("package", installation)
SHELL_TEST("package", staging)
SHELL_TEST("package", manual_and_completion)

const test_case package_tests[] = {
    {"package: install, link the examples, and uninstall", installation},
    {"package: DESTDIR, exported symbols and static linking", staging},
    {"package: the man page and completion", manual_and_completion},
    {0},
};
