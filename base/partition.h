/* Disjoint sets of the numbers 0, 1, 2, ...: each entry of the array is a number's parent. */
#ifndef CRU_BASE_PARTITION_H
#define CRU_BASE_PARTITION_H

#include "base/context.h"

/* Adds a number in a class of its own, and returns it. */
static inline slong cru_partition_add(cru_context *ctx, cru_indices *classes)
{
    slong added = classes->len;
    CRU_APPEND(ctx, *classes, added);
    return added;
}

/* The numbers below `count`, each in a class of its own. Nothing may be added to it. */
static inline cru_indices cru_partition_of(cru_context *ctx, slong count)
{
    cru_indices classes = {CRU_NEW(ctx, count, slong), count};
    for (slong k = 0; k < count; k++)
        classes.at[k] = k;
    return classes;
}

/* The least number in the class of a. */
static inline slong cru_partition_find(cru_indices *classes, slong a)
{
    while (classes->at[a] != a)
        a = classes->at[a] = classes->at[classes->at[a]];
    return a;
}

static inline void cru_partition_join(cru_indices *classes, slong a, slong b)
{
    a = cru_partition_find(classes, a);
    b = cru_partition_find(classes, b);
    classes->at[FLINT_MAX(a, b)] = FLINT_MIN(a, b);
}

/* The class of each number, counting classes from 0 in the order of their least numbers. */
static inline slong *cru_partition_number(cru_context *ctx, slong *count, cru_indices *classes)
{
    slong *number = CRU_NEW(ctx, classes->len, slong);
    *count = 0;
    for (slong a = 0; a < classes->len; a++) {
        slong least = cru_partition_find(classes, a);
        number[a] = least == a ? (*count)++ : number[least];
    }
    return number;
}

#endif
