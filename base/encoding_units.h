/* What the decoders of files and of streams share. */
#ifndef CRU_BASE_ENCODING_UNITS_H
#define CRU_BASE_ENCODING_UNITS_H

#include "base/encoding.h"

#define CRU_ASSUMED_CODE_PAGE "the text is not UTF-8, and was read as Windows-1252"

/* From the first bytes of a text. */
cru_encoding cru_detect_encoding(const char *bytes, size_t length);
uint32_t cru_code_unit(cru_encoding encoding, const char *at);
/* The offset of the first CR or LF, or else that of the end of the last whole code unit. */
size_t cru_find_line_end(cru_encoding encoding, const char *bytes, size_t length);

typedef struct {
    size_t length;     /* of the UTF-8 */
    bool assumed;      /* Windows-1252 */
    const char *fault; /* what follows "the line" in a message, or NULL */
} cru_transcoded;

/* Writes one line as UTF-8, without a leading byte-order mark. With out NULL, only measures it. */
cru_transcoded cru_transcode(char *out, cru_encoding encoding, const char *bytes, size_t length);

#endif
