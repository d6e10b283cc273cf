// Made-up credentials, put together here so that none stands whole in the repository.
export const random = (length) => "q7Zx2Lm9Vb4Tn8Kc".repeat(8).slice(0, length);
export const PASSWORD = ["tr0ub", "4dor"].join("");
export const GITHUB_TOKEN = ["gh", "p_", random(36)].join("");

const edge = (word) => `-----${word} OPENSSH PRIVATE ${"KEY"}-----`;
export const PRIVATE_KEY = [edge("BEGIN"), random(64), random(21), edge("END")].join("\n");
