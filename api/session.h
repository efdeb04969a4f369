/* A session as the public functions see it. */
#ifndef CRU_API_SESSION_H
#define CRU_API_SESSION_H

#include "api/api.h"
#include "language/session.h"

typedef struct {
    cru_session session; /* first, so that the handle points to both */
    cru_context *owner, memory;
    CRU_ARRAY(char) fed; /* with a final zero, which its length leaves out */
    slong read;          /* how much of that has been run */
    const cru_node *next;
    slong after_next;
} cru_public_session;

/* cru_enter and cru_leave, for the session's own context. */
bool cru_session_enter(cru_session *session);
cru_status cru_session_leave(cru_session *session);
/* Leaves, and sets the result to the value, or to NULL after a failure. */
cru_status cru_session_answer(const cru_value **result, cru_session *session,
                              const cru_value *value);

#endif
