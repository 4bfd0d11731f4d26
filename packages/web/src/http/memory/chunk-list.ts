const PIECES_IN_A_BLOCK = 256;

/** Bytes that come in pieces. Pieces are joined as they pile up, since a Buffer of one byte costs a hundred more. */
export class ChunkList {
  #chunks: Uint8Array[] = [];
  /** How many of the first chunks are joined already. */
  #blocks = 0;
  #size = 0;

  get size(): number {
    return this.#size;
  }

  add(chunk: Uint8Array): void {
    this.#size += chunk.byteLength;
    this.#chunks.push(chunk);
    if (this.#chunks.length - this.#blocks < PIECES_IN_A_BLOCK) return;
    const pieces = this.#chunks.splice(this.#blocks);
    this.#chunks.push(Buffer.concat(pieces));
    this.#blocks = this.#chunks.length;
  }

  /** Gives all the bytes, and forgets them. */
  take(): Buffer {
    const chunks = this.#chunks;
    this.#chunks = [];
    this.#blocks = this.#size = 0;
    return chunks.length === 1 && Buffer.isBuffer(chunks[0]) ? chunks[0] : Buffer.concat(chunks);
  }
}
