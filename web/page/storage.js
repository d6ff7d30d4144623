/** One of the browser's stores. What it refuses is kept in memory and tried again at the next write. */
class Shelf {
  /** @param {() => Storage} open which may throw */
  constructor(open) {
    this.open = open;
    /** @type {Map<string, string>} */
    this.refused = new Map();
  }

  /** @param {string} name */
  get(name) {
    try {
      return this.refused.get(name) ?? this.open().getItem(storagePrefix + name);
    } catch (error) {
      return null;
    }
  }

  /** @param {Record<string, string>} texts @returns {boolean} whether everything so far is stored */
  put(texts) {
    for (const [name, text] of Object.entries(texts)) this.refused.set(name, text);
    try {
      const store = this.open();
      for (const [name, text] of this.refused) {
        store.setItem(storagePrefix + name, text);
        this.refused.delete(name);
      }
      return true;
    } catch (error) {
      return false;
    }
  }

  /** @param {string} start @returns {string[]} the names that start so */
  names(start) {
    try {
      return Object.keys(this.open()).filter((key) => key.startsWith(storagePrefix + start)).map((key) => key.slice(storagePrefix.length));
    } catch (error) {
      return [];
    }
  }
}

export const storagePrefix = "dsdrill.";
/** Shared by all tabs, and lasting. */
export const lasting = new Shelf(() => localStorage);
/** This tab's own, which survives a reload. */
export const thisTab = new Shelf(() => sessionStorage);
