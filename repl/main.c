#include "base/flint.h"
#include "repl/job.h"
#include "repl/script.h"

int main(int argc, char **argv)
{
    int status = (cru_is_script_call(argc, argv) ? cru_run_script : cru_run_job)(argc, argv);
    flint_cleanup_master();
    return status;
}
