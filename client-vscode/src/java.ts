import { execFile } from "node:child_process";
import * as path from "node:path";
import { promisify } from "node:util";

const OLDEST_VERSION = 17;
const PROGRAM = process.platform === "win32" ? "java.exe" : "java";

/** No suitable Java is installed. The message says what to do. */
export class NoJavaError extends Error {}

/** The first Java that is new enough: the configured one, else from JAVA_HOME, else from PATH. */
export async function findJava(configured: string, env: NodeJS.ProcessEnv): Promise<string> {
  let tooOld: string | undefined;
  for (const program of candidates(configured, env)) {
    const version = await versionOf(program);
    if (version !== undefined && version >= OLDEST_VERSION) {
      return program;
    }
    if (version !== undefined) {
      tooOld ??= `${program} is Java ${version}`;
    }
  }
  const absent = configured ? `there is none at ${configured}` : "none was found";
  const advice = configured
    ? "Correct or clear the setting gramlens.java.path."
    : "Install one, such as Eclipse Temurin or your system's OpenJDK, or set gramlens.java.path.";
  throw new NoJavaError(
    `needs Java ${OLDEST_VERSION} or later, but ${tooOld ?? absent}. ${advice}`,
  );
}

/** Only absolute paths count: a relative one could name a program in the opened repository. */
function candidates(configured: string, env: NodeJS.ProcessEnv): string[] {
  const folders = [
    path.join(env.JAVA_HOME ?? "", "bin"),
    ...(env.PATH ?? "").split(path.delimiter),
  ];
  const programs = configured
    ? [path.join(configured, "bin", PROGRAM), path.join(configured, PROGRAM), configured]
    : folders.map((folder) => path.join(folder, PROGRAM));
  return programs.filter((program) => path.isAbsolute(program));
}

async function versionOf(program: string): Promise<number | undefined> {
  try {
    const { stderr } = await promisify(execFile)(program, ["-version"], { timeout: 30_000 });
    // Java 8 calls itself 1.8.
    const major = /version "(?:1\.)?(\d+)/.exec(stderr)?.[1];
    return major === undefined ? undefined : Number(major);
  } catch {
    return undefined;
  }
}
