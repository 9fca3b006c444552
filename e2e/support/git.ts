import { underGit } from '@mdakit/project/testing';
import { TestProject } from './project';

export const Repository = underGit(TestProject);
