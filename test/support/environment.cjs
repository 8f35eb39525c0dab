const { TestEnvironment } = require('jest-environment-node');

/** ONNX Runtime makes its arrays outside jest's sandbox, and then checks their class inside it. */
module.exports = class extends TestEnvironment {
  constructor(...args) {
    super(...args);
    this.global.Float32Array = Float32Array;
  }
};
