/* The commands that take one curve or file, and write their results. */
#ifndef CRU_REPL_JOB_H
#define CRU_REPL_JOB_H

/* Returns the exit status. */
int cru_run_job(int argc, char **argv);

#endif
