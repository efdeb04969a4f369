/* The language: its parser, its evaluation and its printing, with every command but those that
 * touch files. */
#include "test/fuzz/fuzz.h"

#include "commands/table.h"

/* In place of the program's. */
const cru_command cru_session_commands[] = {{0}};

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    cru_context ctx;
    cru_session session;
    cru_source source = {.text = begin_run(&ctx, data, size, 8, 256)};
    cru_session_init(&session, &ctx);
    for (const cru_node *node; cru_ok(&ctx) && (node = cru_parse_statement(&ctx, &source));) {
        const cru_value *value = cru_evaluate(&session, node, NULL);
        CRU_APPEND(&ctx, session.outputs, value);
        cru_value_text(&ctx, value, false);
    }
    const char *faulty = session.fault_source ? session.fault_source : source.text;
    require(ctx.offset < 0 || ctx.offset <= (slong)strlen(faulty), "a fault is in the text");
    return end_run(&ctx);
}
