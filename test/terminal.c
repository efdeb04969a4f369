/* The REPL, driven through a pseudo-terminal. */
#define _XOPEN_SOURCE 700 /* NOLINT: the standard's own name */
#include "test/harness.h"

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

enum {
    PATIENCE = 60000, /* milliseconds of waiting after which the REPL is taken to hang */
};

/* Of degree 120, with 2400 cusps. */
#define SLOW "((x+2y+1)^60 + (x y-3)^30 + x)^2 - ((x-y)^40 + (x^2-y+2)^20 + y^3 - 5)^3"

typedef struct {
    int master;
    pid_t shell_child;
    char seen[1 << 16];
    size_t length;
    bool lost;
} terminal;

/* The arguments are for a shell. */
static void start(terminal *t, const char *arguments)
{
    t->master = posix_openpt(O_RDWR | O_NOCTTY);
    t->lost = !EXPECT(t->master >= 0 && grantpt(t->master) == 0 && unlockpt(t->master) == 0);
    fflush(NULL);
    if (t->lost || (t->shell_child = fork()) != 0)
        return;
    setsid();
    signal(SIGINT, SIG_DFL); /* ignored, if the tests run in the background */
    int slave = open(ptsname(t->master), O_RDWR);
    ioctl(slave, TIOCSCTTY, 0),
        ioctl(slave, TIOCSWINSZ, &(struct winsize){.ws_row = 40, .ws_col = 200});
    for (int stream = 0; stream < 3; stream++)
        dup2(slave, stream);
    close(t->master);
    setenv("TERM", "vt100", 1), setenv("EDITRC", "/dev/null", 1);
    execl("/bin/sh", "sh", "-c", "eval \"exec \\\"\\$0\\\" $1\"", program(), arguments,
          (char *)NULL);
    _exit(127);
}

/* Waits for the text, and forgets all up to its end. */
static void see(terminal *t, const char *text)
{
    const char *found = NULL;
    time_t deadline = time(NULL) + PATIENCE / 1000;
    while (!t->lost && !(found = strstr(t->seen, text))) {
        ssize_t count = 0;
        if (poll(&(struct pollfd){t->master, POLLIN, 0}, 1, PATIENCE) > 0)
            count = read(t->master, t->seen + t->length, sizeof t->seen - 1 - t->length);
        t->lost = count <= 0 || time(NULL) > deadline;
        if (t->lost)
            EXPECT_TEXT(t->seen, text);
        for (; count > 0; count--, t->length++) /* a terminal pads with zero bytes */
            t->seen[t->length] = (char)(t->seen[t->length] ? t->seen[t->length] : ' ');
        t->seen[t->length] = '\0';
    }
    if (found) {
        t->length = strlen(found += strlen(text));
        memmove(t->seen, found, t->length + 1);
    }
}

static void press(terminal *t, const char *keys)
{
    working_on(keys);
    EXPECT(t->lost || write(t->master, keys, strlen(keys)) == (ssize_t)strlen(keys));
}

/* The editor shows its prompt before it takes over the terminal. */
static void answer(terminal *t, const char *prompt, const char *keys)
{
    see(t, prompt);
#ifdef CRU_LIBEDIT
    struct termios modes;
    for (int waited = 0; waited < PATIENCE && tcgetattr(t->master, &modes) == 0 &&
                         modes.c_lflag & ICANON && !t->lost;
         waited++)
        poll(NULL, 0, 1);
#endif
    press(t, keys);
}

/* Returns the status as wait gives it. */
static int end(terminal *t)
{
    if (t->lost && t->shell_child > 0)
        kill(-t->shell_child, SIGKILL);
    int status = -1;
    EXPECT(t->shell_child > 0 && waitpid(t->shell_child, &status, 0) > 0);
    close(t->master);
    return status;
}

static void finish(terminal *t, const char *prompt)
{
    answer(t, prompt, "\x04");
    EXPECT(end(t) == 0);
}

static void conversation(cru_context *ctx)
{
    terminal *t = CRU_NEW(ctx, 1, terminal);
    start(t, "");
    answer(t, "In[1]:= ", "a = {6,\n"), answer(t, "... ", "7}\n");
    see(t, "Out[1]= {6, 7}");
    answer(t, "In[2]:= ", "1 + Lenght[a]\n");
    see(t, "did you mean Length?\r\n  1 + Lenght[a]\r\n      ^\r\n");
    answer(t, "In[3]:= ", "PlotNewton[y^2 - x]\n");
    see(t, "Out[3]="), see(t, "1 | *");
    for (long k = 4; k <= 5; k++) { /* long work, twice */
        answer(t, cru_phrase(ctx, "In[%ld]:= ", k),
               "a = 0; Print[111 111]; CurveTopology[" SLOW "]\n");
        see(t, "12321"), press(t, "\x03"), see(t, "stopped");
    }
    answer(t, "In[6]:= ", "Total[a] + %1[[1]]\n");
    see(t, "Out[6]= 19");
    finish(t, "In[7]:= ");
}

static void editing(cru_context *ctx)
{
    terminal *t = CRU_NEW(ctx, 1, terminal);
    start(t, "");
#ifdef CRU_LIBEDIT
    answer(t, "In[1]:= ",
           "23x\x7f\x1b[D+\x01"
           "1\n"); /* erase, go left, go to the start */
    see(t, "Out[1]= 15");
    answer(t, "In[2]:= ", "\x1b[A0\n"); /* the line before */
    see(t, "Out[2]= 42");
    answer(t, "In[3]:= ", "Gen\t[x^3 + y^3 - 1]\n");
    see(t, "Out[3]= 1");
    answer(t, "In[4]:= ", "Puiseux\t");
    see(t, "PuiseuxExtensionField"), see(t, "In[4]:= Puiseux");
    /* Ctrl-C shows only if it comes while the editor waits for a key. */
    for (int tries = 0; tries < 30 && (press(t, "\x03"),
                                       poll(&(struct pollfd){t->master, POLLIN, 0}, 1, 1000) == 0);)
        tries++;
    answer(t, "\nIn[4]:= ", "2 2\n");
    see(t, "Out[4]= 4");
    finish(t, "In[5]:= ");
#else
    puts("     built without libedit: only the terminal's own editing is tested");
    answer(t, "In[1]:= ", "23x\x7f\n");
    see(t, "Out[1]= 23");
    finish(t, "In[2]:= ");
#endif
}

static void overrun(cru_context *ctx, const char *limit, const char *statement, const char *cause)
{
    terminal *t = CRU_NEW(ctx, 1, terminal);
    start(t, limit);
    answer(t, "In[1]:= ", "a = 6\n");
    answer(t, "In[2]:= ", cru_phrase(ctx, "a = 0; %s\n", statement));
    see(t, cause), see(t, "the variables are as they were");
    answer(t, "In[3]:= ", "7 a\n");
    see(t, "Out[3]= 42");
    finish(t, "In[4]:= ");
}

static void overruns(cru_context *ctx)
{
    overrun(ctx, "--timeout 0.5", "CurveTopology[" SLOW "]", "no answer within the --timeout");
    overrun(ctx, "--max-memory 100M", "Table[7^100000 + i, {i, 100000}]",
            "no answer within the --max-memory");
}

/* The runs share their first second, in which nothing is shown. */
static void progress(cru_context *ctx)
{
    static const char *const runs[][2] = {
        {"report '" SLOW "'", " s: resultant, "},
        {"-e 'Factor[(x + 2)^1800 - (x - 3)^1800]'", " s: Factor"},
        {"batch - <<END\nx\nx +\n" SLOW "\nEND", " s: 2 curves, 1 with no answer"},
    };
    terminal *t = CRU_NEW(ctx, 3, terminal);
    for (int k = 0; k < 3; k++)
        start(t + k, runs[k][0]);
    for (int k = 0; k < 3; k++) {
        see(t + k, runs[k][1]), press(t + k, "\x03");
        see(t + k, "\r\033[Kcrunode: interrupted");
        int status = end(t + k);
        EXPECT(WIFSIGNALED(status) && WTERMSIG(status) == SIGINT);
    }
}

const test_case terminal_tests[] = {
    {"terminal: the REPL outlives --timeout and --max-memory", overruns},
    {"terminal: long work shows its stage", progress},
    {"terminal: continuation, an error, a plot and Ctrl-C", conversation},
    {"terminal: editing, history and completion", editing},
    {0},
};
