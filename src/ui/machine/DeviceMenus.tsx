// The drop-down lists that the devices' models ask for, under their headings, with notes on those that are fitted.
import { Fragment } from 'react';
import type { Config } from '../../machine/config';
import { ALL_MODELS } from '../../machine/devices/lookup';
import type { Menu } from '../../machine/io/options';

const MENUS = ALL_MODELS.flatMap(({ menus = [] }) => menus);
const SECTIONS = [...new Set(MENUS.map(({ section }) => section))];

const chosenIn = ({ choices }: Menu, config: Config): string | undefined =>
  choices.find(({ sets }) => Object.entries(sets).every(([name, value]) => config[name as keyof Config] === value))
    ?.value;

/** A menu's first choice is to go without. */
const notesOn = (menus: Menu[], config: Config): string[] => [
  ...new Set(
    menus.filter((menu) => chosenIn(menu, config) !== menu.choices[0].value).flatMap(({ note }) => note ?? []),
  ),
];

interface Props {
  config: Config;
  onChange: (config: Config) => void;
}

function DeviceMenu({ menu, config, onChange }: Props & { menu: Menu }) {
  const choose = (index: number): void => onChange({ ...config, ...menu.choices[index].sets });
  return (
    <label>
      {menu.label}
      <select
        value={chosenIn(menu, config) ?? menu.choices[0].value}
        onChange={({ target }) => choose(target.selectedIndex)}
      >
        {menu.choices.map(({ value, text = value }) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

export function DeviceMenus(props: Props) {
  return SECTIONS.map((section) => {
    const menus = MENUS.filter((menu) => menu.section === section);
    const notes = notesOn(menus, props.config);
    return (
      <Fragment key={section}>
        <h3>{section}</h3>
        <div className="device-menus">
          {menus.map((menu) => (
            <DeviceMenu key={menu.label} menu={menu} {...props} />
          ))}
        </div>
        {notes.length > 0 && <small>{notes.join(' ')}</small>}
      </Fragment>
    );
  });
}
