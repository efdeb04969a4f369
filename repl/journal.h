/* Where a batch's records go, and how far it has come.
 *
 * For the file OUT they collect in OUT.part, which takes that name at the end. OUT.progress says
 * how many bytes of it are safely stored, and holds hashes of the options and of the lines that
 * those answer. A run that finds both cuts the part to that length, and goes on from there. */
#ifndef CRU_REPL_JOURNAL_H
#define CRU_REPL_JOURNAL_H

#include "repl/invocation.h"

typedef struct {
    long long records, failures;
    uint64_t input_hash;
    cru_status worst;
} cru_tally;

typedef struct {
    cru_context *ctx;
    FILE *out;
    const char *name;             /* for messages */
    char *path, *part, *progress; /* NULL if the records go to a stream */
    uint64_t options_hash;
    cru_tally tally; /* of the records in `out`; the caller keeps it up */
    long long saved; /* how many of them the progress file counts */
} cru_journal;

/* Each shows its failure. A journal that fails to open must still be closed. */
cru_status cru_journal_open(cru_journal *journal, const cru_invocation *call);
/* Stores the records so far, and notes the progress. */
cru_status cru_journal_save(cru_journal *journal);
/* If the run is `complete`, the part becomes the file. */
cru_status cru_journal_close(cru_journal *journal, bool complete);

/* Says that the part answers another input or other options. */
cru_status cru_journal_refuse(const cru_journal *journal);

#endif
