#include "base/flint.h"
#include "repl/job.h"

int main(int argc, char **argv)
{
    int status = cru_run_job(argc, argv);
    flint_cleanup_master();
    return status;
}
