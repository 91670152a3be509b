import fs from "node:fs";

/** What an `fs.ReadStream` knows beyond its declared type. */
interface FileStream extends fs.ReadStream {
  readonly fd: number | null;
  readonly start: number | undefined;
  end: number;
}

/**
 * How many bytes an unread stream of a regular file will give. The stream is set to end there, so
 * a file that grows meanwhile goes as it is now.
 */
export function fixLengthOfFile(source: object): number | undefined {
  if (!isUntouchedFileStream(source)) return undefined;
  const { path, fd, start = 0, end } = source;
  try {
    const stats = fd === null ? fs.statSync(path) : fs.fstatSync(fd);
    // The files of /proc and /sys have no blocks, and their sizes are made up.
    if (!stats.isFile() || (stats.blocks === 0 && fs.statfsSync(path).blocks === 0))
      return undefined;
    const length = Math.max(Math.min(stats.size, end + 1) - start, 0);
    source.end = start + length - 1;
    return length;
  } catch {
    // The first read will say what is wrong with the file.
    return undefined;
  }
}

/** One that was made from a descriptor has no `path`, and starts at a position that nobody knows. */
function isUntouchedFileStream(source: object): source is FileStream {
  if (!(source instanceof fs.ReadStream) || !source.path) return false;
  const ownFs = Object.getOwnPropertySymbols(source).find((key) => key.description === "kFs");
  return (
    (!ownFs || Reflect.get(source, ownFs) === fs) &&
    source._read === fs.ReadStream.prototype._read &&
    source.readableEncoding === null &&
    source.readableLength === source.bytesRead
  );
}
