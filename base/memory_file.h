/* Printing into a string. */
#ifndef CRU_BASE_MEMORY_FILE_H
#define CRU_BASE_MEMORY_FILE_H

#include "base/context.h"

typedef struct {
    FILE *stream;
    char *text;
    size_t length;
} cru_memory_file;

/* Out of memory, it aborts as FLINT's allocator does. */
static inline FILE *cru_memory_open(cru_memory_file *file)
{
    *file = (cru_memory_file){0};
    file->stream = open_memstream(&file->text, &file->length);
    if (!file->stream)
        flint_abort();
    return file->stream;
}

/* What was printed, in the context. */
static inline const char *cru_memory_close(cru_context *ctx, cru_memory_file *file)
{
    if (ferror(file->stream) | fclose(file->stream))
        flint_abort();
    char *kept = memcpy(CRU_NEW(ctx, (slong)file->length + 1, char), file->text, file->length);
    free(file->text);
    return kept;
}

#endif
