import { generate } from "selfsigned";

export interface Identity {
  readonly cert: string;
  readonly key: string;
}

let made: Promise<Identity> | undefined;

/** A self-signed certificate for 127.0.0.1, localhost and clinic.test. No key is committed. */
export function testIdentity(): Promise<Identity> {
  made ??= generate([{ name: "commonName", value: "clinic.test" }], {
    keyType: "ec",
    algorithm: "sha256",
    extensions: [
      { name: "basicConstraints", cA: true },
      {
        name: "subjectAltName",
        altNames: [
          { type: 7, ip: "127.0.0.1" },
          { type: 2, value: "localhost" },
          { type: 2, value: "clinic.test" },
        ],
      },
    ],
  }).then(({ cert, private: key }) => ({ cert, key }));
  return made;
}
