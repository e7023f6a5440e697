// Browser storage, as keys and values that are private to this copy of the trainer.

interface StorageRequests {
  storedValue(key: string): string | undefined;
  storedKeys(prefix: string): string[];
  /**
   * Without a value it removes the key. It takes every value; `window.storageRefuses` tells of a full disk.
   * The result is always true: only a request with a result is answered at once, and the next read must find
   * the value.
   */
  store(key: string, value: string | undefined): boolean;
  /** Asks the browser not to evict it. */
  persistStorage(): void;
  /** This browser deletes it after seven days without a visit. */
  storageExpires(): boolean;
}

interface Events {
  /** Another tab has written that key, or any if it is empty. */
  storageChanged: { key: string };
}
