import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';

/** No setting of this machine takes part. */
const env = { ...process.env, GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' };
const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];

/** Makes a kind of project one under git, on the branch `main`. */
export const underGit = (Project) =>
  class extends Project {
    constructor(home?) {
      super(home);
      this.write('.gitignore', '');
      this.git('init', '-q', '-b', 'main', '--separate-git-dir', join(this.home, 'git'));
    }

    git(...args) {
      return execFileSync('git', [...identity, ...args], { cwd: this.folder, env, encoding: 'utf8', stdio: 'pipe' });
    }

    commit() {
      this.git('add', '-A');
      this.git('commit', '-q', '--allow-empty', '-m', 'Work');
    }

    /** Does some work on a new branch and some on `main`, and merges. Gives the paths that are in conflict. */
    async forkAndMerge(ours, theirs) {
      this.commit();
      this.git('checkout', '-q', '-B', 'other');
      await theirs();
      this.commit();
      this.git('checkout', '-q', 'main');
      await ours();
      this.commit();
      const options = { cwd: this.folder, env, encoding: 'utf8' };
      const { status, stderr } = spawnSync('git', [...identity, 'merge', '--no-edit', 'other'], options);
      const conflicts = this.git('diff', '--name-only', '-z', '--diff-filter=U').split('\0').filter(Boolean);
      if (status !== 0 && conflicts.length === 0) throw new Error(stderr);
      return conflicts;
    }
  };
