import { setMaxListeners } from 'node:events';
import { setTimeout as pause } from 'node:timers/promises';
import type { DeviceInterface, Route, Session } from '../session.js';
import { CommandLine } from './command-line.js';
import { linesFor } from './dialect.js';
import { dialectOf, type SshAccess } from './ssh.schema.js';
import { KeyedTurns } from './keyed-turns.js';

/** The pauses before each read-back, since a device may take a moment to follow. */
const READ_BACK_PAUSES_MS = [0, 100, 400, 1000];

/** Two saves at once can garble a device's file. Another replica's is met by the dialect's `busy`. */
const saves = new KeyedTurns();

export async function openSsh(access: SshAccess, route: Route): Promise<Session> {
  const session = new SshSession(access, route);
  try {
    await session.logIn();
    return session;
  } catch (error) {
    session.close();
    throw error;
  }
}

class SshSession implements Session {
  private readonly turns = new KeyedTurns();
  private readonly closing = new AbortController();
  private readonly signal: AbortSignal;
  private login: { commandLine: Promise<CommandLine>; ending: AbortController } | undefined;
  private listed: DeviceInterface[] | undefined;
  /** A save that has yet to begin, and so covers every change made until then. */
  private nextSave: Promise<void> | undefined;

  constructor(
    private readonly access: SshAccess,
    private readonly route: Route,
  ) {
    this.signal = AbortSignal.any([route.signal, this.closing.signal]);
    // Each waiting call listens.
    setMaxListeners(0, this.signal);
  }

  interfaces(): Promise<DeviceInterface[]> {
    return this.inTurn(async (commandLine) => (this.listed = await commandLine.list()));
  }

  async set(name: string, up: boolean): Promise<void> {
    await this.inTurn((commandLine) => this.change(commandLine, name, up));
    await (this.nextSave ??= this.inTurn((commandLine) => {
      this.nextSave = undefined;
      const device = `${this.route.address} ${this.access.port}`;
      return saves.take(device, this.signal, () => commandLine.save());
    }));
  }

  close(): void {
    this.closing.abort(new Error('The session is closed'));
  }

  /** After a refused line it logs in anew, which is the one way back that every device has. */
  async logIn(): Promise<CommandLine> {
    if (!this.login || (await this.login.commandLine).astray) {
      this.login?.ending.abort();
      const ending = new AbortController();
      const route = { ...this.route, signal: AbortSignal.any([this.signal, ending.signal]) };
      this.login = { ending, commandLine: CommandLine.open(this.access, route) };
    }
    return this.login.commandLine;
  }

  private inTurn<T>(work: (commandLine: CommandLine) => Promise<T>): Promise<T> {
    return this.turns.take('terminal', this.signal, async () => work(await this.logIn()));
  }

  private async change(commandLine: CommandLine, name: string, up: boolean): Promise<void> {
    const dialect = dialectOf(this.access);
    this.listed ??= await commandLine.list();
    const { readBack, shut, raise } = linesFor(dialect, name, this.listed);
    const [wanted, opposite] = up ? [raise, shut] : [shut, raise];
    const follows = async (lines: string[]): Promise<boolean> => {
      await commandLine.run(lines);
      for (const milliseconds of READ_BACK_PAUSES_MS) {
        await pause(milliseconds, undefined, { signal: this.signal });
        if ((await commandLine.isUp(name, readBack)) === up) return true;
      }
      return false;
    };

    // Nothing is changed that cannot be read back, such as a name that is also a keyword.
    await commandLine.isUp(name, readBack);
    if (await follows(wanted)) return;
    if (dialect.toggleIfStuck && (await follows([...opposite, ...wanted]))) return;
    throw new Error(`"${name}" is still ${up ? 'down' : 'up'}, though every line was accepted`);
  }
}
