interface Format {
  readonly contentType: string;
  /** The first bytes, in hex. */
  readonly signature: RegExp;
  /** Whether the file reaches the picture's end. It may go on after that, as some cameras' files do. */
  isWhole(bytes: Buffer): boolean;
}

const PNG_END = Buffer.from('0000000049454e44ae426082', 'hex');
const JPEG_SCAN = 0xda;
const JPEG_END = Buffer.from('ffd9', 'hex');

// SVG is left out because it can hold a script.
const FORMATS: readonly Format[] = [
  { contentType: 'image/png', signature: /^89504e470d0a1a0a/, isWhole: (bytes) => bytes.includes(PNG_END) },
  { contentType: 'image/jpeg', signature: /^ffd8ff/, isWhole: isWholeJpeg },
  {
    contentType: 'image/webp',
    signature: /^52494646.{8}57454250/,
    isWhole: (bytes) => bytes.length >= 8 + bytes.readUInt32LE(4),
  },
];

/** Goes by the content, since a file's name and declared type are whatever the client says. */
export function formatOf(bytes: Buffer): Format | undefined {
  const start = bytes.toString('hex', 0, 12);
  return FORMATS.find(({ signature }) => signature.test(start));
}

/** The segments before the picture are skipped by their lengths, since one may hold a thumbnail with an end of its own. */
function isWholeJpeg(bytes: Buffer): boolean {
  let offset = 2;
  while (offset + 4 <= bytes.length && bytes[offset + 1] !== JPEG_SCAN) {
    const isPadding = bytes[offset + 1] === 0xff;
    offset += isPadding ? 1 : 2 + bytes.readUInt16BE(offset + 2);
  }
  return bytes.includes(JPEG_END, offset);
}
