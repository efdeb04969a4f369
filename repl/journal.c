#include "repl/journal.h"

#include "repl/fault.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* The progress file is the heading, and then these numbers in hexadecimal. */
static const char heading[] = "crunode batch progress 1:";
enum {
    OPTIONS,
    BYTES,
    RECORDS,
    FAILURES,
    INPUT,
    WORST,
    FIELDS
};

static char *joined(const char *a, const char *b)
{
    char *text = flint_malloc(strlen(a) + strlen(b) + 1);
    stpcpy(stpcpy(text, a), b);
    return text;
}

cru_status cru_journal_refuse(const cru_journal *journal)
{
    return cru_complain("%s is not the start of this run, which has other curves or options; "
                        "remove it to begin again",
                        journal->part);
}

static bool read_progress(unsigned long long *field, const char *path)
{
    char line[200];
    FILE *in = fopen(path, "r");
    if (!in)
        return false;
    bool valid = fgets(line, sizeof line, in) && strncmp(line, heading, strlen(heading)) == 0;
    fclose(in);
    char *at = line + strlen(heading);
    for (int k = 0; k < FIELDS && valid; k++) {
        valid = *at == ' ';
        field[k] = strtoull(at, &at, 16);
    }
    return valid && *at == '\n' && field[WORST] <= CRU_INTERNAL;
}

static cru_status write_progress(cru_journal *j)
{
    const cru_tally *t = &j->tally;
    unsigned long long field[FIELDS] = {[OPTIONS] = j->options_hash,
                                        [BYTES] = (unsigned long long)ftello(j->out),
                                        [RECORDS] = (unsigned long long)t->records,
                                        [FAILURES] = (unsigned long long)t->failures,
                                        [INPUT] = t->input_hash,
                                        [WORST] = t->worst};
    char line[200], *end = stpcpy(line, heading);
    for (int k = 0; k < FIELDS; k++)
        end += sprintf(end, " %llx%s", field[k], k == FIELDS - 1 ? "\n" : "");
    j->saved = t->records;
    return cru_shown(j->ctx, cru_file_write(j->ctx, j->progress, line));
}

/* A part that is empty, or shorter than its progress says, starts again. */
static cru_status resume(cru_journal *j)
{
    unsigned long long field[FIELDS];
    off_t size = lseek(fileno(j->out), 0, SEEK_END), kept = 0;
    if (size > 0 && (!read_progress(field, j->progress) || field[OPTIONS] != j->options_hash))
        return cru_journal_refuse(j);
    if (size > 0 && field[BYTES] <= (unsigned long long)size) {
        kept = (off_t)field[BYTES];
        j->tally = (cru_tally){(long long)field[RECORDS], (long long)field[FAILURES], field[INPUT],
                               (cru_status)field[WORST]};
    }
    if (ftruncate(fileno(j->out), kept) != 0 || fseeko(j->out, kept, SEEK_SET) != 0)
        return cru_cannot("write", j->part);
    return write_progress(j);
}

static cru_status open_part(cru_journal *j)
{
    char *target = realpath(j->name, NULL);
    j->path = joined(target ? target : j->name, "");
    j->part = joined(j->path, ".part");
    j->progress = joined(j->path, ".progress");
    free(target);
    int descriptor = open(j->part, O_RDWR | O_CREAT, 0666);
    if (descriptor < 0 || !(j->out = fdopen(descriptor, "r+")))
        return cru_cannot("write", j->part);
    struct flock lock = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
    if (fcntl(descriptor, F_SETLK, &lock) != 0 && (errno == EACCES || errno == EAGAIN))
        return cru_complain("another run is writing %s", j->part);
    return resume(j);
}

cru_status cru_journal_open(cru_journal *j, const cru_invocation *call)
{
    const char *coverage = call->coverage == CRU_WHOLE_REPORT ? "report" : "topology";
    *j = (cru_journal){.ctx = call->ctx,
                       .name = call->outputs->path,
                       .options_hash =
                           cru_hash(cru_hash(call->options_hash, call->format), coverage)};
    if (!j->name || strcmp(j->name, "/dev/stdout") == 0) {
        j->name = "standard output";
        j->out = stdout;
        return CRU_OK;
    }
    if (cru_is_same_file(j->name, call->file))
        return cru_complain("will not write over %.160s, which holds the curves", j->name);
    cru_status status = cru_shown(j->ctx, cru_file_check(j->ctx, j->name));
    struct stat about;
    if (status != CRU_OK)
        return status;
    if (stat(j->name, &about) != 0 || S_ISREG(about.st_mode))
        return open_part(j);
    j->out = fopen(j->name, "w");
    return j->out ? CRU_OK : cru_cannot("write", j->name);
}

cru_status cru_journal_save(cru_journal *j)
{
    if (fflush(j->out) != 0 || ferror(j->out))
        return cru_cannot("write", j->name);
    if (!j->part || j->saved == j->tally.records)
        return CRU_OK;
    if (fsync(fileno(j->out)) != 0 && errno != EINVAL)
        return cru_cannot("write", j->name);
    return write_progress(j);
}

static cru_status publish(const cru_journal *j)
{
    struct stat old;
    if (stat(j->path, &old) == 0)
        fchmod(fileno(j->out), old.st_mode);
    if (rename(j->part, j->path) != 0)
        return cru_cannot("write", j->name);
    unlink(j->progress);
    return CRU_OK;
}

cru_status cru_journal_close(cru_journal *j, bool complete)
{
    cru_status status = complete ? cru_journal_save(j) : CRU_OK;
    if (complete && status == CRU_OK && j->part)
        status = publish(j);
    if (j->out && j->out != stdout)
        fclose(j->out);
    flint_free(j->path);
    flint_free(j->part);
    flint_free(j->progress);
    return status;
}
