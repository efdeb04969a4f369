#include "repl/files.h"

#include "report/cad_writers.h"
#include "report/words.h"

#include <errno.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    MAX_FILE_BYTES = 1 << 28,
};

static const cru_format formats[] = {
    {"text", ".txt", cru_write_text, false},    {"json", ".json", cru_write_json, false},
    {"svg", ".svg", cru_write_svg, true},       {"tex", ".tex", cru_write_tex, true},
    {"tikz", ".tikz", cru_write_tikz, true},    {"html", ".html", cru_write_html, true},
    {"dot", ".dot", cru_write_dot, false},      {"graphml", ".graphml", cru_write_graphml, false},
    {"dxf", ".dxf", cru_write_dxf, true},       {"gcode", ".gcode", cru_write_gcode, true},
    {"nc", ".nc", cru_write_gcode, true},       {"ngc", ".ngc", cru_write_gcode, true},
    {"nurbs", ".nurbs", cru_write_nurbs, true}, {NULL, NULL, NULL, false},
};

const cru_format *cru_format_named(const char *name)
{
    for (const cru_format *format = formats; format->name; format++)
        if (strcasecmp(name, format->name) == 0)
            return format;
    return NULL;
}

const char *cru_format_list(cru_context *ctx, bool extensions)
{
    const char *text = "";
    for (const cru_format *format = formats; format->name; format++)
        text = cru_phrase(ctx, "%s%s%s", text, !*text ? "" : (format[1].name ? ", " : " or "),
                          extensions ? format->extension : format->name);
    return text;
}

const cru_format *cru_format_of_path(const char *path)
{
    const char *extension = strrchr(path, '.');
    for (const cru_format *format = formats; extension && format->name; format++)
        if (strcasecmp(extension, format->extension) == 0)
            return format;
    return NULL;
}

static void fail_on(cru_context *ctx, const char *verb, const char *path)
{
    cru_fail(ctx, CRU_BAD_INPUT, "cannot %s %.160s: %s", verb, path, strerror(errno));
}

const char *cru_read_file(cru_context *ctx, const char *path)
{
    FILE *in = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
    if (!in) {
        fail_on(ctx, "read", path);
        return NULL;
    }
    CRU_ARRAY(char) text = {0};
    int c;
    while ((c = getc_unlocked(in)) > 0 && text.len < MAX_FILE_BYTES)
        CRU_APPEND(ctx, text, (char)c);
    CRU_APPEND(ctx, text, '\0');
    if (ferror(in))
        fail_on(ctx, "read", path);
    else if (c == 0)
        cru_fail(ctx, CRU_BAD_INPUT, "%.160s has a zero byte; if it is UTF-16, save it as UTF-8",
                 path);
    else if (c != EOF)
        cru_fail(ctx, CRU_LIMIT, "%.160s is longer than 256 MB", path);
    if (in != stdin)
        fclose(in);
    if (!cru_ok(ctx))
        return NULL;
    return text.at + (strncmp(text.at, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0);
}

void cru_check_output(cru_context *ctx, const cru_output *output, const char *input)
{
    const char *path = output->path;
    struct stat old, source;
    if (!path)
        return;
    if (stat(path, &old) != 0) {
        const char *slash = strrchr(path, '/');
        if (access(slash ? cru_phrase(ctx, "%.*s/", (int)(slash - path), path) : ".", W_OK) != 0)
            fail_on(ctx, "write", path);
    } else if (S_ISDIR(old.st_mode)) {
        cru_fail(ctx, CRU_BAD_INPUT, "cannot write %.160s: it is a directory", path);
    } else if (access(path, W_OK) != 0) {
        fail_on(ctx, "write", path);
    } else if (input && S_ISREG(old.st_mode) &&
               (strcmp(input, "-") ? stat(input, &source) : fstat(STDIN_FILENO, &source)) == 0 &&
               source.st_dev == old.st_dev && source.st_ino == old.st_ino) {
        cru_fail(ctx, CRU_BAD_INPUT, "will not write over %.160s, which holds the curve", path);
    }
}

void cru_save(cru_context *ctx, const char *path, const char *text)
{
    if (!path) {
        fputs(text, stdout);
        if (fflush(stdout) != 0 || ferror(stdout))
            fail_on(ctx, "write", "standard output");
        return;
    }
    struct stat old;
    bool exists = lstat(path, &old) == 0;
    const char *draft = cru_phrase(ctx, "%s.%ld.part", path, (long)getpid());
    FILE *out = !exists || S_ISREG(old.st_mode) ? fopen(draft, "wx") : NULL;
    if (!out) /* a link, a device, or a folder that takes no new file */
        draft = NULL, out = fopen(path, "w");
    if (!out) {
        fail_on(ctx, "write", path);
        return;
    }
    if (draft && exists)
        fchmod(fileno(out), old.st_mode);
    fputs(text, out);
    bool failed = ferror(out);
    if (fclose(out) != 0 || failed || (draft && rename(draft, path) != 0))
        fail_on(ctx, "write", path);
    if (draft && !cru_ok(ctx))
        remove(draft);
}

void cru_write_output(cru_context *ctx, const cru_output *output, const cru_report *report)
{
    const char *text = cru_written(ctx, output->format->write, report);
    if (cru_ok(ctx))
        cru_save(ctx, output->path, text);
}
