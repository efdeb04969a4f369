#include "api/api.h"

void cru_profile_bound(fmpq_t bound, const cru_profile *profile)
{
    fmpq_set(bound, profile->bound);
}

slong cru_profile_paths(const cru_profile *profile)
{
    return profile->paths.len;
}

slong cru_profile_pieces(const cru_profile *profile, slong path)
{
    return path >= 0 && path < profile->paths.len ? profile->paths.at[path].pieces.len : -1;
}

bool cru_profile_is_closed(const cru_profile *profile, slong path)
{
    return cru_profile_pieces(profile, path) >= 0 && profile->paths.at[path].closed;
}

slong cru_profile_degree(const cru_profile *profile, slong path, slong piece)
{
    if (piece < 0 || piece >= cru_profile_pieces(profile, path))
        return -1;
    return profile->paths.at[path].pieces.at[piece].degree;
}

bool cru_profile_control_point(fmpq_t x, fmpq_t y, fmpq_t weight, const cru_profile *profile,
                               slong path, slong piece, slong k)
{
    if (k < 0 || k > cru_profile_degree(profile, path, piece))
        return false;
    const cru_piece *p = profile->paths.at[path].pieces.at + piece;
    fmpq_set(x, p->points + 2 * k);
    fmpq_set(y, p->points + 2 * k + 1);
    fmpq_set(weight, p->weights + k);
    return true;
}

bool cru_profile_lone_point(fmpq_t x, fmpq_t y, const cru_profile *profile, slong k)
{
    if (k < 0 || k >= profile->points.len)
        return false;
    fmpq_set(x, profile->points.at[k]);
    fmpq_set(y, profile->points.at[k] + 1);
    return true;
}
