// A changelog tells users what changed for them, so its lines carry no commit hashes.

module.exports = {
  getReleaseLine: async ({ summary }) => `- ${summary.trim().replaceAll("\n", "\n  ")}`,
  getDependencyReleaseLine: async (_, updated) =>
    updated.length > 0
      ? `- Needs ${updated.map(({ name, newVersion }) => `${name}@${newVersion}`).join(", ")}.`
      : "",
};
