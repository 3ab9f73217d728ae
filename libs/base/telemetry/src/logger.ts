type LogFields = Readonly<Record<string, unknown>>;

type LogMethod = (fields: LogFields, message: string) => void;

/** Structured logging, in pino's order of arguments. An error goes in the field `err`. */
export interface Logger {
  readonly debug: LogMethod;
  readonly info: LogMethod;
  readonly warn: LogMethod;
  readonly error: LogMethod;
  /** A logger that adds these fields to every line. */
  child(fields: LogFields): Logger;
}

const ignore = (): void => undefined;

export const NO_LOGGER: Logger = { debug: ignore, info: ignore, warn: ignore, error: ignore, child: () => NO_LOGGER };
