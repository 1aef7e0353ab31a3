/** One line on a terminal that says what is being done. In a pipe or a log it stays silent. */
export class Progress {
  readonly #stream = process.stderr.isTTY ? process.stderr : undefined;

  show(status: string): void {
    const columns = this.#stream?.columns ?? 0;
    this.#stream?.write(`\r${columns > 0 ? status.slice(0, columns - 1) : status}\u001B[K`);
  }

  /** Clears the line when the work ends, however it ends. */
  during<Result>(work: () => Result): Result {
    try {
      return work();
    } finally {
      this.show("");
    }
  }
}
