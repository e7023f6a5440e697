// The browser's voice and its speech recognition.

/** @type {Record<string, string>} */
const LOCALES = { de: "de-DE", en: "en-GB" };
/** @type {(new () => Recognition) | undefined} */
export const Recognizer = Reflect.get(window, "SpeechRecognition") ?? Reflect.get(window, "webkitSpeechRecognition");

/** @param {Reply} reply */
export function createVoice(reply) {
  const synthesis = window.speechSynthesis;
  /** Languages whose voice is listed but does not work. @type {Set<string>} */
  const broken = new Set();
  /** Also keeps them from being collected before they end. @type {Set<SpeechSynthesisUtterance>} */
  const waiting = new Set();

  /** A voice on the device comes first: any other sends the text away, and fails offline. @param {string} lang */
  const voiceFor = (lang) =>
    synthesis
      ?.getVoices()
      .filter((voice) => voice.lang.startsWith(lang) && !broken.has(lang))
      .sort(
        (a, b) => +b.localService - +a.localService || +(b.lang === LOCALES[lang]) - +(a.lang === LOCALES[lang]),
      )[0];
  const tellVoices = () => reply("voices", Object.keys(LOCALES).filter(voiceFor).join(" "));

  /** @param {string} request JSON with `text`, `lang` and `rate`; empty to stop. */
  function speak(request) {
    if (!request) {
      if (waiting.size > 0) synthesis.cancel();
      return waiting.clear();
    }
    /** @type {{text: string, lang: string, rate: number}} */
    const { text, lang, rate } = JSON.parse(request);
    // Some voices break off a long utterance, and spell out words in capitals.
    const plain = text.replace(/\p{Lu}{4,}|\b(?:PAN|IS|ALL|OUT|MY)\b/gu, (word) => word.toLowerCase());
    for (const clause of plain.split(/\n|[.,:] /).filter((piece) => piece.trim())) {
      const utterance = Object.assign(new SpeechSynthesisUtterance(clause), { lang: LOCALES[lang], rate });
      utterance.voice = voiceFor(lang) ?? null;
      utterance.onend = () => waiting.delete(utterance) && waiting.size === 0 && reply("spoken", "");
      utterance.onerror = ({ error }) => {
        if (!waiting.delete(utterance)) return;
        if (/canceled|interrupted|not-allowed/.test(error)) return waiting.size === 0 && reply("spoken", "");
        broken.add(lang);
        tellVoices();
      };
      waiting.add(utterance);
      synthesis.speak(utterance);
    }
  }

  return {
    speak,
    watch() {
      synthesis?.addEventListener?.("voiceschanged", tellVoices);
      tellVoices();
    },
  };
}

/**
 * @param {Reply} reply
 * @returns {(request: string) => void} Takes a language to start, "stop" for the transcript, or "abort".
 */
export function createListener(reply) {
  /** @type {Recognition | undefined} */
  let running;
  return (request) => {
    if (request === "stop") return running?.stop();
    const earlier = running;
    running = undefined;
    earlier?.abort();
    if (request === "abort" || !Recognizer) return;
    const recognition = Object.assign(new Recognizer(), { lang: LOCALES[request], continuous: true });
    let words = "";
    let error = "nothing";
    recognition.onresult = ({ results }) => {
      words = Array.from(results, (result) => result[0].transcript.trim()).join(" ");
    };
    recognition.onerror = (event) => {
      if (!/no-speech|aborted/.test(event.error))
        error = /not-allowed|audio-capture/.test(event.error) ? "denied" : "failed";
    };
    recognition.onend = () => running === recognition && reply("transcript", words, words ? "" : error);
    running = recognition;
    recognition.start();
  };
}
