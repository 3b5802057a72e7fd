/*
 * Comes before an engine in the counting build. Until clang 16, the sanitizer turns the copy of a struct into a call
 * of the library's memcpy or memmove, too late for a macro to rename. Local functions take those names instead.
 */
#if defined __clang__ && __clang_major__ < 16 && defined __ELF__
#define MB_HOOK(name)                                                                             \
  void *__tsan_##name(void *, const void *, __SIZE_TYPE__);                                       \
  static void *mb_##name(void *, const void *, __SIZE_TYPE__) __asm__(#name);                     \
  __attribute__((used)) static void *mb_##name(void *to, const void *from, __SIZE_TYPE__ bytes) { \
    return __tsan_##name(to, from, bytes);                                                        \
  }
MB_HOOK(memcpy)
MB_HOOK(memmove)
#endif
