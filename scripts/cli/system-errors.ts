const NO_SPACE = "there is no space left. Free some, or choose another folder";
const NOT_ALLOWED = "permission is denied. Choose another path, or change its permissions";

const EXPLANATIONS: Readonly<Record<string, string>> = {
  ENOSPC: NO_SPACE,
  EDQUOT: NO_SPACE,
  EFBIG: "the file would pass the size limit. Raise the limit, or choose another folder",
  EACCES: NOT_ALLOWED,
  EPERM: NOT_ALLOWED,
  EROFS: "the file system is read-only. Choose another folder",
  ENOENT: "it does not exist. Check the path",
  ENOTDIR: "part of the path is a file. Check the path",
  EEXIST: "something else has that name. Choose another",
  EISDIR: "it is a folder. Give a file",
  ENAMETOOLONG: "the name is too long. Choose a shorter one",
};

/** Plain words for a failed file operation that the user can mend. Undefined for any other error. */
export function explainSystemError(error: unknown): string | undefined {
  const { code, syscall, path } = (error ?? {}) as NodeJS.ErrnoException;
  const explanation = code === undefined ? undefined : EXPLANATIONS[code];
  return (
    explanation && `Cannot ${syscall ?? "use"} ${path ? `"${path}"` : "a file"} (${code}): ${explanation}.`
  );
}
