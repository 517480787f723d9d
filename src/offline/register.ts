/** The page's side of offline reading. Resolves to whether the whole book is stored. */
export async function keepOffline(): Promise<boolean> {
  try {
    await navigator.serviceWorker.register(`${import.meta.env.BASE_URL}sw.js`);
    await navigator.serviceWorker.ready;
    return true;
  } catch {
    // Plain HTTP and some private windows allow no service worker. The book still works online.
    return false;
  }
}
