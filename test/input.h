/* The tests of input that are in other files than their table. */
#ifndef CRU_TEST_INPUT_H
#define CRU_TEST_INPUT_H

#include "test/harness.h"

void input_files_decode(cru_context *ctx);
void input_streams_decode(cru_context *ctx);
void input_streams_skip_and_do_not_wait(cru_context *ctx);

void input_curves_past_limits(cru_context *ctx);
void input_limits_adjust(cru_context *ctx);
void input_language_past_limits(cru_context *ctx);
void input_scripts_are_tolerant(cru_context *ctx);

#endif
