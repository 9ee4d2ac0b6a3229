import { join } from 'node:path';
import { Application, Converter, PageEvent, ReflectionKind } from 'typedoc';
import { root, writeAtomically } from '../../../scripts/workspace.js';
import { listPublicEntries } from './entries.js';
import { staged } from './stage.js';

function overview(entries) {
  const rows = entries.map(({ specifier, description }) => {
    const about = specifier.endsWith('/plot') ? 'Whole figures, by Observable Plot' : description;
    return `| [\`${specifier}\`](${specifier}.md) | ${about} |`;
  });
  return `# API reference

\`shapekeep\` exports all that the packages do, but for the command and \`/plot\`.

| Entry | Contents |
| --- | --- |
${rows.join('\n')}
`;
}

/** Writes a page for each public entry among the staged pages. */
export async function writeReference() {
  const entries = listPublicEntries();
  const application = await Application.bootstrapWithPlugins({
    // The package that has everything goes last, so that each name is described where it is defined.
    entryPoints: entries.toReversed().map(({ source }) => `../../packages/${source}.ts`),
    // The root's configuration maps each package to its source.
    tsconfig: join(root, 'tsconfig.json'),
    plugin: ['typedoc-plugin-markdown', 'typedoc-vitepress-theme'],
    out: join(staged, 'api'),
    docsRoot: staged,
    router: 'module',
    readme: 'none',
    logLevel: 'Error',
    skipErrorChecking: true,
    disableSources: true,
    excludeExternals: true,
    excludeScopesInPaths: false,
    groupOrder: ['Functions', 'Variables', 'Classes', 'Interfaces', 'Type Aliases', '*'],
    hideBreadcrumbs: true,
    sanitizeComments: true,
    parametersFormat: 'table',
    interfacePropertiesFormat: 'table',
    classPropertiesFormat: 'table',
    typeAliasPropertiesFormat: 'table',
    typeDeclarationFormat: 'table',
    tableColumnSettings: { hideInherited: true, hideOverrides: true, hideModifiers: true },
    sidebar: { autoConfiguration: false },
  });
  application.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.getChildrenByKind(ReflectionKind.Module)) {
      const named = ({ source }) => source.replace(/\/index$/, '') === module.name;
      module.name = entries.find(named).specifier;
    }
  });
  // VitePress gives the heading SLOPE_X the anchor slope-x.
  application.renderer.on(PageEvent.END, (page) => {
    page.contents = page.contents.replace(/\.md#[\w-]+/g, (link) => link.replaceAll('_', '-'));
  });
  const project = await application.convert();
  if (project) await application.generateOutputs(project);
  if (application.logger.hasErrors()) throw new Error('typedoc could not write the reference.');
  writeAtomically(join(staged, 'api/index.md'), overview(entries));
}
