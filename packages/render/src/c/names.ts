// The only two ways by which a user's text gets into a C file.
import { faulty, refuse, say } from '@shapekeep/core/authoring';
import { show } from '@shapekeep/core/internal';

/** C99 tells external names apart by 31 characters, and the second function's name adds to this one. */
const MAX_LENGTH = 30;

/** Of C up to C23, and of C++, from which the function may be called. */
const KEYWORDS = `alignas alignof and and_eq asm auto bitand bitor bool break case catch char class
  co_await co_return co_yield compl concept const const_cast consteval constexpr constinit continue
  decltype default delete do double dynamic_cast else enum explicit export extern false float for
  fortran friend goto if inline int long main mutable namespace new noexcept not not_eq nullptr
  operator or or_eq private protected public register reinterpret_cast requires restrict return short
  signed sizeof static static_assert static_cast struct switch template this thread_local throw true
  try typedef typeid typename typeof typeof_unqual union unsigned using virtual void volatile while
  xor xor_eq`;

/** Each of these also comes with the ending of a type, and many with a c in front for complex numbers. */
const MATHEMATICS = `a?(cos|sin|tan)(h|pi)? atan2(pi)? abs arg cbrt ceil compoundn conj copysign
  drem erfc? exp(2|10)?(m1)? fabs fdim finite floor fma fm(ax|in)(mag|imum\\w*)? fmod frexp
  [lt]?gamma hypot ilogb imag isinf isnan [jy][01n] ldexp l{0,2}rint l{0,2}round(even)? llogb
  log(2|10)?(p1)? log1p logb modf nan nearbyint next(after|toward|up|down) pow(10|n|r)? proj real
  remainder remquo rootn r?sqrt scalb(l?n)? signbit significand sincos trunc`;

/** The rest of the standard library, and what compilers and POSIX's math.h add to it. */
const LIBRARY = `abort aligned_alloc alloca asctime assert at_quick_exit atexit ato(f|i|ll?) bcmp
  bcopy bsearch btowc bzero c(16|32)rtomb call_once [cm]alloc clearerr clock complex ctime difftime
  (l{0,2}|imax)(abs|div) d?c?gettext errno exec(l[ep]?|v[ep]?) exit f(close|eof|error|flush|open)
  fe(clear|hold|raise|test)except fe[gs]et(env|exceptflag|round) feupdateenv ffs(ll?|imax)?
  f[gs]etpos fork fpclassify f(read|reopen|seek|tell|wide|write) free f?(get|put)w?(c|s|char) getenv
  gmtime imaginary r?index is(ascii|finite|greater(equal)?|less(equal|greater)?|normal|unordered)
  isw?(alnum|alpha|blank|cntrl|ctype|x?digit|graph|lower|print|punct|space|upper) localeconv localtime
  longjmp math_errhandling mb(r?len|rtoc(16|32)|r?towc|sinit|sr?towcs) mktime noreturn offsetof perror
  w?mem(c?cpy|chr|cmp|move|pcpy|set) posix_memalign v?(f|s|sn)?w?(printf|scanf) qsort quick_exit raise
  s?rand realloc remove rename rewind set(v?buf|jmp|locale) signal signgam std(err|in|out) stpn?cpy
  (str|wcs)(n?(casecmp|cat|cmp|cpy|dup|len)|r?chr|coll|c?spn|error|fmon|ftime|pbrk|str|xfrm)
  (str|wcs)to(d|f|k|ld|u?ll?|[iu]max) system time timespec_get tmp(file|nam) toascii
  tow?(ctrans|lower|upper) ungetw?c va_(arg|copy|end|start) wc(r?tomb|sr?tombs|tob|trans|type)
  (atomic|cnd|mtx|thrd|tss)_[a-z]\\w* \\w+_t \\w+_unlocked l?gamma[fl]?_r
  (DBL|FLT|FP|LDBL|M|MATH)_\\w+ HUGE(_VAL\\w*)? EOF INFINITY MAXFLOAT NAN NULL i386 linux unix`;

function anyOf(patterns: string): string {
  return `(${patterns.split(/\s+/).join('|')})`;
}

function faultOf(name: string): string | undefined {
  const is = (pattern: string): boolean => new RegExp(`^${pattern}$`).test(name);
  if (!is('[A-Za-z_]\\w*')) return 'is no identifier of C';
  if (name.length > MAX_LENGTH) return `is longer than ${MAX_LENGTH} characters`;
  if (name.startsWith('_') || is(anyOf(KEYWORDS))) return 'is reserved in C or C++';
  const taken = is(`c?${anyOf(MATHEMATICS)}(f|l|[fd]\\d+x?)?`) || is(anyOf(LIBRARY));
  return taken ? 'belongs to the C library' : undefined;
}

/** The option `name`, if a function of a user's may have it. */
export function readName(name: unknown = 'lookup'): string {
  const fault = typeof name === 'string' ? faultOf(name) : 'is not text';
  if (!fault) return name as string;
  return refuse(
    'invalid-option',
    say`${faulty('name')} is ${show(name)}, which ${fault}. Give a letter and then letters, digits or _, such as "torque_map".`,
  );
}

/**
 * Text in quotes, to stand inside a block comment. It has no line break, backslash, trigraph or
 * invisible character, and nothing that opens or closes a comment.
 */
export function quoted(text: string): string {
  const visible = text.replace(/([^\p{L}\p{M}\p{N}\p{P}\p{S}]|\\)+/gu, ' ').trim();
  const short = [...visible].slice(0, 60).join('');
  return `"${short.replace(/\*(?=\/)|\/(?=\*)|\?(?=\?)/g, '$& ')}"`;
}
