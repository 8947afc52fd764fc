import {
  type ArgOptions,
  createParameterDecorator,
  type MiddlewareFn,
  UseMiddleware,
} from 'type-graphql';

const values = new WeakMap<object, unknown>();

/**
 * As `@Arg`, but the value arrives as plain data. type-graphql would copy each row of a book into an
 * instance of its class, which takes longer than parsing the request. A middleware sets it aside.
 */
export function PlainArg(
  name: string,
  typeFunc: () => object,
  options: ArgOptions,
): ParameterDecorator {
  const setAside: MiddlewareFn = (call, next) => {
    values.set(call, call.args[name]);
    call.args = { ...call.args, [name]: undefined };
    return next();
  };
  const takeBack = createParameterDecorator((call) => values.get(call), {
    arg: { name, typeFunc, options },
  });
  return (target, method, index) => {
    UseMiddleware(setAside)(target, method as string);
    takeBack(target, method as string, index);
  };
}
